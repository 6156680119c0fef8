# scripts/make-instance blocks 15 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15]
initial:
  - on(b3, table), on(b10, b3), on(b13, b10), on(b2, b13), on(b5, b2), on(b12, b5)
  - on(b8, b12)
  - on(b9, table), on(b4, b9), on(b6, b4), on(b7, b6), on(b14, b7), on(b1, b14)
  - on(b11, table)
  - on(b15, table)
goal:
  - on(b10, table), on(b13, b10), on(b14, b13), on(b1, b14)
  - on(b8, table), on(b5, b8), on(b4, b5)
  - on(b2, table), on(b3, b2), on(b12, b3), on(b6, b12)
  - on(b15, table), on(b7, b15), on(b9, b7), on(b11, b9)
