% Packs the most valuable items that fit.
% Input: item(Name, Weight, Value) and capacity(Weight).
{ packed(I) } :- item(I, W, V).
:- C + 1 [ packed(I) : item(I, W, V) = W ], capacity(C).
maximize [ packed(I) : item(I, W, V) = V ].

#hide.
#show packed/1.
