# level-13.xsb: 4 boxes, 19 moves
include: domain.yaml
types:
  square: [202, 203, 204, 206, 207, 208, 209,
           303, 304, 306, 307, 308,
           404, 405, 406, 407, 408, 409,
           502, 503, 504, 505, 507,
           602, 603, 604, 605, 606, 607, 608, 609,
           703, 704, 706, 709]
initial:
  - keeper(703)
  - box(308), box(603), box(604), box(605)
  - target(207), target(209), target(306), target(704)
