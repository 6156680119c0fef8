% Kakuro, as its rules say: the cells of a run hold different digits that add up to its clue.
% Input: clue(Run, Sum) and cell(Run, Cell).
digit(1..9).

1 { put(C, D) : digit(D) } 1 :- cell(R, C).
:- 2 { put(C, D) : cell(R, C) }, clue(R, Sum), digit(D).
:- not Sum [ put(C, D) : cell(R, C) : digit(D) = D ] Sum, clue(R, Sum).

#hide.
#show put/2.
