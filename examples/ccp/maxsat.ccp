% An assignment that satisfies at least k clauses. MaxSat.java looks for the largest such k.
% Input: positive(Clause, Variable) and negative(Clause, Variable).
#const k = 0.

occurs(C, V) :- positive(C, V).
occurs(C, V) :- negative(C, V).
clause(C) :- occurs(C, V).

{ holds(V) } :- occurs(C, V).
satisfied(C) :- positive(C, V), holds(V).
satisfied(C) :- negative(C, V), not holds(V).
:- not k { satisfied(C) : clause(C) }.

#hide.
#show holds/1.
