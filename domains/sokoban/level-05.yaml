# level-05.xsb: 3 boxes, 9 moves
include: domain.yaml
types:
  square: [203, 204, 205, 206,
           302, 303, 304, 305,
           402, 403, 405, 406,
           502, 503, 504, 505, 506,
           603, 604, 605, 606]
initial:
  - keeper(206)
  - box(305), box(503), box(505)
  - target(203), target(304), target(603)
