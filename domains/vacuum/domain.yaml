# Corded vacuum cleaners in a flat. A cleaner works only while it is plugged in, and its cord then
# keeps it within the rooms that the socket serves. A socket takes one plug.
# An instance adds the objects, the floor plan, where the cleaners stand and which rooms are dirty.
name: vacuum
types:
  cleaner: []
  room: []
  socket: []
fluents:
  doorway(room, room): fixed
  serves(socket, room): fixed
  in(cleaner, room): inertial
  plugged(cleaner, socket): inertial
  dirty(room): inertial
  powered(cleaner): default false
actions:
  - go(cleaner, room)
  - plug(cleaner, socket)
  - unplug(cleaner, socket)
  - vacuum(cleaner, room)
laws:
  - doorway(A, B) if doorway(B, A)
  - powered(C) if plugged(C, S)

  - executable go(C, To) if in(C, From), doorway(From, To)
  - go(C, To) causes in(C, To)
  - go(C, To) causes not in(C, From) if in(C, From)

  - executable plug(C, S) if in(C, R), serves(S, R), not powered(C)
  - plug(C, S) causes plugged(C, S)

  - executable unplug(C, S) if plugged(C, S)
  - unplug(C, S) causes not plugged(C, S)

  - executable vacuum(C, R) if in(C, R), dirty(R), powered(C)
  # Causing in(C, R) keeps the cleaner from leaving in the same step.
  - vacuum(C, R) causes not dirty(R), in(C, R)

  - nonexecutable go(C, R), plug(C, S)
  - nonexecutable go(C, R), unplug(C, S)
  - nonexecutable vacuum(C, R), unplug(C, S)

  - false if plugged(C, S), in(C, R), not serves(S, R)
  - false if in(C, A), in(C, B), A != B
  - false if plugged(C, S), plugged(C, T), S != T
  - false if plugged(C, S), plugged(D, S), C != D
