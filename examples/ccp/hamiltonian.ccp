% Finds a cycle through all nodes of an undirected graph. Each cycle comes once in each direction.
% Input: edge(A, B).
link(A, B) :- edge(A, B).
link(B, A) :- edge(A, B).
node(A) :- link(A, B).
later(B) :- node(A), node(B), A < B.

1 { follow(A, B) : link(A, B) } 1 :- node(A).

% Nodes on a second cycle could only support each other, which a stable model does not allow.
visited(B) :- link(A, B), follow(A, B), not later(A).
visited(B) :- link(A, B), follow(A, B), visited(A).
:- node(A), not visited(A).

#hide.
#show follow/2.
