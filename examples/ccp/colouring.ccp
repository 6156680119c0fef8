% Colours a graph with k colours, so that neighbours differ.
% Input: edge(A, B).
#const k = 3.

colour(1..k).
node(A) :- edge(A, B).
node(B) :- edge(A, B).

1 { painted(A, C) : colour(C) } 1 :- node(A).
:- edge(A, B), colour(C), painted(A, C), painted(B, C).

#hide.
#show painted/2.
