% Kakuro with the arithmetic done while grounding: each run picks a set of digits that fits its
% clue, and a cell is offered only digits that all of its runs can use. The idea is that of
% section 9.4 of Syrjanen's thesis.
% Input: clue(Run, Sum) and cell(Run, Cell).
digit(1..9).
bit(1, 1).
bit(D + 1, 2 * B) :- bit(D, B), digit(D + 1).

% A set is a number with a bit for each digit. It grows by a digit above all that it has.
set(0, 0, 0).
set(S + B, Size + 1, Sum + D) :- set(S, Size, Sum), bit(D, B), S < B.
member(S, D) :- set(S, Size, Sum), bit(D, B), (S / B) mod 2 == 1.

fits(R, S) :- clue(R, Sum), set(S, Size, Sum), Size { cell(R, C) : cell(R, C) } Size.
usable(R, D) :- fits(R, S), member(S, D).
barred(C, D) :- cell(R, C), digit(D), not usable(R, D).
offered(C, D) :- cell(R, C), digit(D), not barred(C, D).

1 { pick(R, S) : fits(R, S) } 1 :- clue(R, Sum).
1 { put(C, D) : offered(C, D) } 1 :- cell(R, C).

% A set has as many digits as its run has cells, so placing each of them fills the run.
:- fits(R, S), pick(R, S), member(S, D), not 1 { put(C, D) : cell(R, C) } 1.

#hide.
#show put/2.
