# level-09.xsb: 5 boxes, 12 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206, 207,
           302, 303, 304, 305, 306, 307,
           404, 405, 406, 407,
           502, 503, 504, 505, 506,
           602, 603, 604, 605, 606, 607]
initial:
  - keeper(302)
  - box(205), box(304), box(305), box(405), box(506)
  - target(202), target(203), target(205), target(306), target(504)
