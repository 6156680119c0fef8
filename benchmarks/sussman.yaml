# The Sussman anomaly: the smallest problem whose goals cannot be met one after the other.
include: ../domains/blocks/domain.yaml
types:
  block: [a, b, c]
initial:
  - on(c, a), on(a, table), on(b, table)
goal:
  - on(a, b), on(b, c)
