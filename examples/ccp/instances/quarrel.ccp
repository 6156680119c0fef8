% Each of three guests wants to come, and no two of them want to meet: at most 4 of the 6 clauses hold.
guest(ann; bob; cy).
positive(comes(G), G) :- guest(G).
negative(apart(G, H), G) :- guest(G), guest(H), G < H.
negative(apart(G, H), H) :- guest(G), guest(H), G < H.
