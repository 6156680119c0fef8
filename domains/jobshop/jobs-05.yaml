# scripts/make-instance jobshop 5 --seed 1
include: domain.yaml
types:
  job: [j1, j2, j3, j4, j5]
  stage: [1..4]
  machine: [m1, m2, m3, m4]
  amount: [1..5]
initial:
  - capacity(m1, 2), capacity(m2, 1), capacity(m3, 1), capacity(m4, 1)
  - needs(j1, 1, m2), needs(j1, 2, m3), needs(j1, 3, m1), needs(j1, 4, m4)
  - lasts(j1, 1, 1), lasts(j1, 2, 4), lasts(j1, 3, 4), lasts(j1, 4, 4)
  - needs(j2, 1, m4), needs(j2, 2, m1), needs(j2, 3, m3), needs(j2, 4, m2)
  - lasts(j2, 1, 1), lasts(j2, 2, 4), lasts(j2, 3, 4), lasts(j2, 4, 5)
  - needs(j3, 1, m1), needs(j3, 2, m3), needs(j3, 3, m2), needs(j3, 4, m4)
  - lasts(j3, 1, 2), lasts(j3, 2, 5), lasts(j3, 3, 1), lasts(j3, 4, 3)
  - needs(j4, 1, m1), needs(j4, 2, m4), needs(j4, 3, m3), needs(j4, 4, m2)
  - lasts(j4, 1, 4), lasts(j4, 2, 2), lasts(j4, 3, 4), lasts(j4, 4, 1)
  - needs(j5, 1, m2), needs(j5, 2, m4), needs(j5, 3, m3), needs(j5, 4, m1)
  - lasts(j5, 1, 3), lasts(j5, 2, 2), lasts(j5, 3, 2), lasts(j5, 4, 4)
