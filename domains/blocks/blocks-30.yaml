# scripts/make-instance blocks 30 --seed 1
include: domain.yaml
types:
  block: [b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15, b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29, b30]
initial:
  - on(b5, table)
  - on(b19, table), on(b28, b19), on(b26, b28), on(b25, b26), on(b3, b25), on(b9, b3)
  - on(b4, b9), on(b16, b4), on(b15, b16), on(b22, b15), on(b13, b22), on(b7, b13)
  - on(b23, b7), on(b20, b23), on(b1, b20), on(b14, b1), on(b18, b14)
  - on(b29, table), on(b10, b29), on(b21, b10)
  - on(b8, table), on(b30, b8), on(b6, b30), on(b2, b6), on(b24, b2), on(b11, b24)
  - on(b12, b11), on(b17, b12)
  - on(b27, table)
goal:
  - on(b13, table), on(b22, b13), on(b7, b22), on(b14, b7), on(b24, b14), on(b1, b24)
  - on(b17, b1)
  - on(b8, table), on(b15, b8), on(b16, b15), on(b18, b16), on(b23, b18), on(b12, b23)
  - on(b19, b12), on(b26, b19), on(b30, b26), on(b21, b30)
  - on(b5, table), on(b25, b5), on(b28, b25), on(b9, b28), on(b2, b9)
  - on(b3, table), on(b6, b3), on(b11, b6), on(b27, b11), on(b20, b27)
  - on(b29, table), on(b10, b29), on(b4, b10)
