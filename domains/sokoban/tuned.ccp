% Sokoban in exactly n moves, a move being one box pushed any distance in a straight line.
% The ideas are those of section 10.9.2 of Syrjanen's thesis: a move is split into its two ends,
% and positions that cannot be part of a shortest solution are cut off.
%
% A level is the facts square/1, target/1, first_box/1 and first_keeper/1, with as many boxes as
% targets. The square in row r and column c is the number 100 * r + c.

move(1..n).
state(0..n).

offset(left, -1). offset(up, -100). offset(right, 1). offset(down, 100).
opposite(left, right). opposite(right, left). opposite(up, down). opposite(down, up).
next(A, D, A + N) :- square(A), offset(D, N), square(A + N).

% A box may stand only where some series of pushes leads to a target.
live(A) :- target(A).
live(A) :- live(B), next(A, D, B), next(Behind, D, A).
start(A, D, Behind) :- live(A), live(B), next(A, D, B), next(Behind, D, A).
segment(A, D, B) :- start(A, D, Behind), next(A, D, B).
segment(A, D, C) :- segment(A, D, B), next(B, D, C), live(C).

% Where a box can be after I moves if no other is in its way.
possible(A, 0) :- first_box(A).
possible(A, I) :- possible(A, I - 1), move(I).
possible(B, I) :- possible(A, I - 1), segment(A, D, B), move(I).

% The keeper's reach, before each move. After a push the square that the box left stands for it.
reach(A, 0) :- first_keeper(A).
reach(A, I) :- vacated(A, I), live(A), move(I), I < n.
reach(B, I) :- reach(A, I), next(A, D, B), not box(B, I), state(I), I < n.

% One move a step: where the box starts and in which direction, then where it stops.
{ move_from(A, D, I) } :- start(A, D, Behind), possible(A, I - 1), move(I), box(A, I - 1), reach(Behind, I - 1).
1 { move_to(B, I) : segment(A, D, B) } 1 :- move_from(A, D, I), start(A, D, Behind), move(I).
vacated(A, I) :- move_from(A, D, I), start(A, D, Behind), move(I).
heading(D, I) :- move_from(A, D, I), start(A, D, Behind), move(I).
:- not 1 { vacated(A, I) : live(A) } 1, move(I).
:- not 1 { move_to(A, I) : live(A) } 1, move(I).
:- 2 { heading(D, I) : opposite(D, E) }, move(I).

% The squares that the box enters are empty.
enters(B, D, I) :- move_from(A, D, I), next(A, D, B), move(I).
enters(C, D, I) :- enters(B, D, I), not move_to(B, I), next(B, D, C), live(C), move(I).
:- enters(B, D, I), box(B, I - 1), next(A, D, B), move(I).

box(A, 0) :- first_box(A).
box(A, I) :- move_to(A, I), live(A), move(I).
box(A, I) :- box(A, I - 1), not vacated(A, I), square(A), move(I).
:- target(A), not box(A, n).

% Boxes that hold each other fast must all be on targets: two along a wall, three around the
% corner of a wall, four in a square. A is the top left of the two-by-two block that they fill.
corner(0). corner(1). corner(100). corner(101).
block(A - K) :- live(A), corner(K), not target(A).
floor(A, A + K) :- block(A), corner(K), square(A + K).
roomy(A) :- floor(A, B), not live(B).
gap(A, I) :- floor(A, B), not roomy(A), not box(B, I), move(I).
:- block(A), not roomy(A), not gap(A, I), move(I).

% Each box needs some moves to get to a target, and together they need no more than are left.
within(A, 0) :- target(A).
within(A, K) :- within(A, K - 1), move(K).
within(A, K) :- within(B, K - 1), segment(A, D, B), move(K).
needs(A, K) :- within(A, K), not within(A, K - 1), move(K).
:- n - I + 1 [ box(A, I) : needs(A, K) = K ], move(I).

% Two moves of a box in one direction could be one.
:- heading(D, I), move_to(B, I), move_from(B, D, I + 1), start(B, D, Behind), move(I).

% So could a move and its reversal, if the keeper could already get to the far side and the box
% goes back at least to where it was. A shorter way back can be the only way to change sides.
:- move_from(A, D, I), move_to(B, I), move_from(B, E, I + 1), enters(A, E, I + 1), reach(Far, I - 1),
   segment(A, D, B), opposite(D, E), next(B, D, Far), move(I).

#hide.
#show move_from/3.
#show move_to/2.
