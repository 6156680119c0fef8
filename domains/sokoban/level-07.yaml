# level-07.xsb: 4 boxes, 10 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206,
           303, 304, 305, 306,
           402, 403, 404, 406,
           504, 505, 506,
           604, 605, 606]
initial:
  - keeper(504)
  - box(203), box(404), box(505), box(605)
  - target(202), target(303), target(402), target(606)
