% The models of a set of clauses.
% Input: positive(Clause, Variable) and negative(Clause, Variable).
occurs(C, V) :- positive(C, V).
occurs(C, V) :- negative(C, V).

{ holds(V) } :- occurs(C, V).
:- occurs(C, Some), not holds(V) : positive(C, V), holds(W) : negative(C, W).

#hide.
#show holds/1.
