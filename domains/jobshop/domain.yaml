# A job shop. Each job passes its stages in order; a stage occupies one machine for some steps, and
# a machine holds as many jobs at once as its capacity. The fewest steps are the least makespan.
# An instance adds the objects, each stage's machine and duration, and the capacities.
name: jobshop
types:
  job: []
  stage: []                      # 1..n
  machine: []
  amount: []                     # the durations and capacities that occur
fluents:
  needs(job, stage, machine): fixed
  lasts(job, stage, amount): fixed
  capacity(machine, amount): fixed
  done(job, stage): inertial
  ending(job, stage): default false
actions:
  - work(job, stage)
laws:
  - executable work(J, S) if not done(J, S), (S = 1 or done(J, S - 1))
  - work(J, S) takes N if lasts(J, S, N)
  - work(J, S) causes done(J, S), ending(J, S)

  # After each step that it occupies, a stage is either still running or ending.
  - false if capacity(M, N), count J, S (needs(J, S, M), (running(work(J, S)) or ending(J, S))) > N
goal:
  - done(J, S)
