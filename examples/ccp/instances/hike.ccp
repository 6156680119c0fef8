capacity(10).
item(tent, 6, 30). item(stove, 3, 14). item(rope, 4, 16). item(map, 1, 4). item(water, 5, 24).
