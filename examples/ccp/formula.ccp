% The assignments under which a Boolean formula is true, or false with -c wanted=0.
% Input: formula(F), where F is var(Name), neg(F), both(F, G), either(F, G) or same(F, G).
#const wanted = 1.

part(F) :- formula(F).
part(F) :- part(neg(F)).
pair(F, G) :- part(both(F, G)).
pair(F, G) :- part(either(F, G)).
pair(F, G) :- part(same(F, G)).
part(F) :- pair(F, G).
part(G) :- pair(F, G).

{ holds(V) } :- part(var(V)).

yes(var(V)) :- part(var(V)), holds(V).
yes(neg(F)) :- part(neg(F)), not yes(F).
yes(both(F, G)) :- part(both(F, G)), yes(F), yes(G).
yes(either(F, G)) :- part(either(F, G)), 1 { yes(F), yes(G) }.
yes(same(F, G)) :- part(same(F, G)), yes(F), yes(G).
yes(same(F, G)) :- part(same(F, G)), not yes(F), not yes(G).

:- formula(F), wanted == 1, not yes(F).
:- formula(F), wanted == 0, yes(F).

#hide.
#show holds/1.
