% Adds one to a binary number, here 1011.
input(1, 1). input(2, 0). input(3, 1). input(4, 1).

rule(start, 0, start, 0, 1).
rule(start, 1, start, 1, 1).
rule(start, blank, carry, blank, -1).
rule(carry, 1, carry, 0, -1).
rule(carry, 0, accept, 1, 0).
rule(carry, blank, accept, 1, 0).
