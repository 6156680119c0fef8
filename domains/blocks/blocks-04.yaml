# scripts/make-instance blocks 4 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4]
initial:
  - on(b2, table)
  - on(b3, table), on(b1, b3), on(b4, b1)
goal:
  - on(b4, table)
  - on(b2, table), on(b3, b2), on(b1, b3)
