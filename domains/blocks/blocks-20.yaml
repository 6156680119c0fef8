# scripts/make-instance blocks 20 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20]
initial:
  - on(b5, table), on(b19, b5), on(b3, b19), on(b9, b3)
  - on(b4, table), on(b8, b4), on(b13, b8), on(b15, b13)
  - on(b14, table)
  - on(b11, table), on(b7, b11), on(b16, b7), on(b2, b16), on(b17, b2), on(b1, b17)
  - on(b10, b1), on(b20, b10), on(b18, b20), on(b6, b18), on(b12, b6)
goal:
  - on(b11, table)
  - on(b1, table), on(b19, b1), on(b18, b19), on(b17, b18), on(b15, b17), on(b7, b15)
  - on(b20, b7), on(b4, b20), on(b14, b4)
  - on(b16, table), on(b9, b16), on(b12, b9), on(b13, b12), on(b8, b13)
  - on(b6, table), on(b2, b6), on(b5, b2), on(b10, b5), on(b3, b10)
