%          23   16   10
%    14     a    b
%    16     c    d    e
%    19     f    g    h
clue(row1, 14). cell(row1, a; b).
clue(row2, 16). cell(row2, c; d; e).
clue(row3, 19). cell(row3, f; g; h).
clue(column1, 23). cell(column1, a; c; f).
clue(column2, 16). cell(column2, b; d; g).
clue(column3, 10). cell(column3, e; h).
