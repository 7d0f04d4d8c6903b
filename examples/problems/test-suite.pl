% name, duration, machines (none means any), instruments
test(boot, 40, [], []).
test(radio, 75, [rack2], [chamber]).
test(thermal, 120, [rack1, rack3], [chamber]).

embedded_board(rack1).
embedded_board(rack2).
embedded_board(rack3).

resource(chamber, 1).
