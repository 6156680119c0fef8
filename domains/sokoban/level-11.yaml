# level-11.xsb: 4 boxes, 15 moves
include: domain.yaml
types:
  square: [202, 203, 204, 205, 206, 207, 208,
           302, 303, 304, 305, 307,
           403, 404, 405, 406, 407,
           502, 503, 504, 506, 507, 508,
           602, 603, 604, 606, 607, 608,
           703]
initial:
  - keeper(703)
  - box(303), box(407), box(507), box(603)
  - target(203), target(205), target(302), target(304)
