# scripts/make-instance blocks 8 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8]
initial:
  - on(b3, table), on(b5, b3), on(b1, b5), on(b8, b1)
  - on(b6, table), on(b2, b6)
  - on(b7, table), on(b4, b7)
goal:
  - on(b4, table), on(b1, b4), on(b8, b1)
  - on(b7, table), on(b6, b7), on(b2, b6)
  - on(b5, table), on(b3, b5)
