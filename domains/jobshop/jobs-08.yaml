# scripts/make-instance jobshop 8 --seed 1
include: domain.yaml
types:
  job: [j1, j2, j3, j4, j5, j6, j7, j8]
  stage: [1..6]
  machine: [m1, m2, m3, m4, m5, m6]
  amount: [1..5]
initial:
  - capacity(m1, 2), capacity(m2, 1), capacity(m3, 1), capacity(m4, 1)
  - capacity(m5, 1), capacity(m6, 1)
  - needs(j1, 1, m2), needs(j1, 2, m5), needs(j1, 3, m1), needs(j1, 4, m6), needs(j1, 5, m4)
  - needs(j1, 6, m3)
  - lasts(j1, 1, 4), lasts(j1, 2, 4), lasts(j1, 3, 4), lasts(j1, 4, 2), lasts(j1, 5, 1)
  - lasts(j1, 6, 4)
  - needs(j2, 1, m1), needs(j2, 2, m4), needs(j2, 3, m5), needs(j2, 4, m3), needs(j2, 5, m6)
  - needs(j2, 6, m2)
  - lasts(j2, 1, 3), lasts(j2, 2, 2), lasts(j2, 3, 5), lasts(j2, 4, 1), lasts(j2, 5, 3)
  - lasts(j2, 6, 1)
  - needs(j3, 1, m1), needs(j3, 2, m6), needs(j3, 3, m5), needs(j3, 4, m2), needs(j3, 5, m4)
  - needs(j3, 6, m3)
  - lasts(j3, 1, 1), lasts(j3, 2, 5), lasts(j3, 3, 2), lasts(j3, 4, 4), lasts(j3, 5, 4)
  - lasts(j3, 6, 5)
  - needs(j4, 1, m2), needs(j4, 2, m3), needs(j4, 3, m6), needs(j4, 4, m5), needs(j4, 5, m1)
  - needs(j4, 6, m4)
  - lasts(j4, 1, 3), lasts(j4, 2, 1), lasts(j4, 3, 4), lasts(j4, 4, 5), lasts(j4, 5, 1)
  - lasts(j4, 6, 2)
  - needs(j5, 1, m6), needs(j5, 2, m3), needs(j5, 3, m1), needs(j5, 4, m5), needs(j5, 5, m2)
  - needs(j5, 6, m4)
  - lasts(j5, 1, 5), lasts(j5, 2, 2), lasts(j5, 3, 3), lasts(j5, 4, 3), lasts(j5, 5, 5)
  - lasts(j5, 6, 4)
  - needs(j6, 1, m5), needs(j6, 2, m4), needs(j6, 3, m1), needs(j6, 4, m2), needs(j6, 5, m6)
  - needs(j6, 6, m3)
  - lasts(j6, 1, 4), lasts(j6, 2, 2), lasts(j6, 3, 3), lasts(j6, 4, 5), lasts(j6, 5, 3)
  - lasts(j6, 6, 1)
  - needs(j7, 1, m4), needs(j7, 2, m5), needs(j7, 3, m1), needs(j7, 4, m6), needs(j7, 5, m2)
  - needs(j7, 6, m3)
  - lasts(j7, 1, 4), lasts(j7, 2, 1), lasts(j7, 3, 4), lasts(j7, 4, 1), lasts(j7, 5, 3)
  - lasts(j7, 6, 5)
  - needs(j8, 1, m5), needs(j8, 2, m6), needs(j8, 3, m4), needs(j8, 4, m3), needs(j8, 5, m1)
  - needs(j8, 6, m2)
  - lasts(j8, 1, 5), lasts(j8, 2, 2), lasts(j8, 3, 1), lasts(j8, 4, 2), lasts(j8, 5, 5)
  - lasts(j8, 6, 5)
