# The rules for the benchmarks. The Makefile includes this file.

.PHONY: bench hardness

# What to measure, and the paths to other people's work. See docs/performance.md.
PARTS =
FAMILIES =
PUBLISHED =
PEER =
PEER_WIDE =
BEAM_PEER =
ZIMMERMANN =

HELPERS = $(call built,$(wildcard tests/bench/*.c))

$(HELPERS): %: %.o $(LIBRARY)
	$(call making,link)
	$(LINK) -o $@ $^ $(LDLIBS)

# $(call passed,NAME): that variable's path, in full, for a script that moves to another folder.
passed = $(1)=$(call quoted,$(abspath $(call expanded,$($(1)))))

bench: $(PROGRAM) $(HELPERS)
	$(foreach name,PEER PEER_WIDE BEAM_PEER PUBLISHED ZIMMERMANN,$(call passed,$(name))) \
		sh tests/bench/speed.sh $(BUILD) $(PARTS)

hardness: $(PROGRAM) $(HELPERS)
	$(call passed,PUBLISHED) sh tests/bench/hardness.sh $(BUILD) $(FAMILIES)
