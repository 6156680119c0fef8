% Runs a Turing machine for at most n steps. Each model is one run that halts in the state
% `accept`, so a nondeterministic machine may have several. The head starts on cell 1.
% Input: rule(State, Read, NextState, Write, Shift) with a Shift of -1, 0 or 1, and
% input(Cell, Symbol); other cells hold `blank`. The first state is `start`.
#const n = 10.

step(1..n).
cell(1 - n..1 + n).
cell(C) :- input(C, S).
given(C) :- input(C, S).

state(start, 0).
head(1, 0).
tape(C, S, 0) :- input(C, S).
tape(C, blank, 0) :- cell(C), not given(C).

sees(S, T) :- head(C, T), tape(C, S, T).
1 { use(P, W, D, T) : rule(Q, S, P, W, D) } 1 :- step(T), state(Q, T - 1), sees(S, T - 1), Q != accept.

state(P, T) :- use(P, W, D, T).
head(C + D, T) :- use(P, W, D, T), head(C, T - 1), step(T).
tape(C, W, T) :- use(P, W, D, T), head(C, T - 1), step(T).
tape(C, S, T) :- tape(C, S, T - 1), not head(C, T - 1), step(T).

accepted(T) :- state(accept, T).
output(C, S) :- accepted(T), tape(C, S, T), S != blank.
halts :- accepted(T).
:- not halts.

#hide.
#show accepted/1.
#show output/2.
