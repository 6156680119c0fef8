"""Seeded random instances of the domains under domains/, as YAML text."""

import random


def _section(key, lines):
    return [f"{key}:"] + [f"  - {', '.join(line)}" for line in lines if line]


def _rows(atoms, width=4):
    return [atoms[start : start + width] for start in range(0, len(atoms), width)]


def _document(types, initial, goal):
    lines = ["types:"] + [f"  {name}: [{', '.join(members)}]" for name, members in types.items()]
    lines += _section("initial", initial)
    if goal:
        lines += _section("goal", goal)
    return "\n".join(lines) + "\n"


def _names(prefix, count):
    return [f"{prefix}{number}" for number in range(1, count + 1)]


def _towers(rng, names):
    """Cuts a random order of the blocks into about sqrt(n) towers."""
    order = rng.sample(names, len(names))
    count = max(1, round(len(names) ** 0.5))
    cuts = [0] + sorted(rng.sample(range(1, len(names)), count - 1)) + [len(names)]
    rows = []
    for start, end in zip(cuts, cuts[1:]):
        tower = order[start:end]
        rows += _rows([f"on({block}, {below})" for block, below in zip(tower, ["table"] + tower)], 6)
    return rows


def _floor_plan(rng, rooms):
    """Connects rooms on a grid by a random spanning tree and a few more passages."""
    width = max(2, round(len(rooms) ** 0.5))
    walls = [(i, i + 1) for i in range(len(rooms) - 1) if (i + 1) % width]
    walls += [(i, i + width) for i in range(len(rooms) - width)]
    rng.shuffle(walls)
    part = list(range(len(rooms)))
    passages = []
    for a, b in walls:
        if part[a] != part[b] or rng.random() < 0.3:
            part = [part[a] if p == part[b] else p for p in part]
            passages.append((a, b))
    return [(rooms[a], rooms[b]) for a, b in sorted(passages)]


def blocks(rng: random.Random, size):
    """`size` blocks in random towers, to be restacked into other random towers."""
    names = _names("b", size)
    return _document({"block": names}, _towers(rng, names), _towers(rng, names))


def vacuum(rng: random.Random, size):
    """`size` dirty rooms, with a cleaner for every five."""
    rooms = _names("r", size)
    cleaners = _names("c", max(1, size // 5))
    passages = _floor_plan(rng, rooms)
    served = []
    for room in rng.sample(rooms, size):
        if not any(room in group for group in served):
            served.append([room] + [b if a == room else a for a, b in passages if room in (a, b)])
    sockets = _names("s", len(served))
    initial = _rows([f"doorway({a}, {b})" for a, b in passages])
    initial += [[f"serves({socket}, {room})" for room in group] for socket, group in zip(sockets, served)]
    initial += _rows([f"in({cleaner}, {rng.choice(rooms)})" for cleaner in cleaners])
    initial += _rows([f"dirty({room})" for room in rooms], 8)
    types = {"cleaner": cleaners, "room": rooms, "socket": sockets}
    return _document(types, initial, [["not dirty(R)"], ["not powered(C)"]])


def robots(rng: random.Random, size):
    """`size` parcels in `size` + 3 rooms, every other passage with a door."""
    rooms = _names("r", size + 3)
    parcels = _names("p", size)
    team = _names("bot", 2 + size // 4)
    passages = _floor_plan(rng, rooms)
    doors = _names("d", len(passages[::2]))
    trips = [rng.sample(rooms, 2) for _ in parcels]
    initial = _rows([f"joins({door}, {a}, {b})" for door, (a, b) in zip(doors, passages[::2])])
    initial += _rows([f"archway({a}, {b})" for a, b in passages[1::2]])
    initial += _rows([f"at({robot}, {rng.choice(rooms)})" for robot in team])
    initial += _rows([f"lies({parcel}, {trip[0]})" for parcel, trip in zip(parcels, trips)])
    goal = _rows([f"lies({parcel}, {trip[1]})" for parcel, trip in zip(parcels, trips)])
    return _document({"robot": team, "parcel": parcels, "room": rooms, "door": doors}, initial, goal)


def jobshop(rng: random.Random, size):
    """`size` jobs that each visit every machine once. The first machine holds two jobs."""
    jobs = _names("j", size)
    machines = _names("m", 2 + size // 2)
    initial = _rows([f"capacity({machine}, {2 if machine == 'm1' else 1})" for machine in machines])
    for job in jobs:
        route = list(enumerate(rng.sample(machines, len(machines)), 1))
        initial += _rows([f"needs({job}, {stage}, {machine})" for stage, machine in route], 5)
        initial += _rows([f"lasts({job}, {stage}, {rng.randint(1, 5)})" for stage, _ in route], 5)
    types = {"job": jobs, "stage": [f"1..{len(machines)}"], "machine": machines, "amount": ["1..5"]}
    return _document(types, initial, [])


GENERATORS = {"blocks": blocks, "vacuum": vacuum, "robots": robots, "jobshop": jobshop}


def generate(domain, size, seed):
    """Returns an instance without its `include` line."""
    return GENERATORS[domain](random.Random(seed), size)
