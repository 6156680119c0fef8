# Turn two towers into one:  scripts/planner solve domains/blocksworld.yaml
#
#                    a
#      c             b
#      a   e   ==>   c
#      d   b         d
#                    e
#    ---------     -----
include: blocks/domain.yaml
types:
  block: [a, b, c, d, e]
initial:
  - on(c, a), on(a, d), on(d, table)
  - on(e, b), on(b, table)
goal:
  - on(a, b), on(b, c), on(c, d), on(d, e), on(e, table)
