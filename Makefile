# GNU make. `make help` lists the targets.

PREFIX ?= /usr/local
CFLAGS ?= -O2
BUILD ?= build

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(CC) -std=c11 $(WARNINGS) -Iinclude -Isrc $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

PROGRAM = $(BUILD)/pancake-reduce$(EXE)
LIBRARY = $(BUILD)/libpancake.a

objects = $(patsubst %.c,$(BUILD)/%.o,$(sort $(1)))
PROGRAM_OBJECTS = $(call objects,$(wildcard src/cli/*.c))
LIBRARY_OBJECTS = $(call objects,$(filter-out src/cli/%,$(wildcard src/*/*.c))) $(BUILD)/page.o

.PHONY: all demo clean deps has-cmocka test test-library test-program check-cnf
.DELETE_ON_ERROR:
.SECONDARY:

all: $(PROGRAM) $(LIBRARY)

$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY)
	$(LINK) -o $@ $^ $(LDLIBS)

$(LIBRARY): $(LIBRARY_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(BUILD)/page.c: src/explain/embed.sh $(wildcard src/explain/page/*)
	@mkdir -p $(@D)
	sh src/explain/embed.sh src/explain/page/page.html >$@

$(BUILD)/page.o: $(BUILD)/page.c src/explain/page.h
	$(COMPILE) -c -o $@ $<

demo: $(PROGRAM)
	$(PROGRAM) info examples/satisfiable.cnf
	$(PROGRAM) examples/satisfiable.cnf

# Tests

SUITES = $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/test_*.c)))
SCRIPTS = $(filter-out %/lib.sh,$(sort $(wildcard tests/cli/*.sh)))
CMOCKA_CFLAGS = $(shell pkg-config --cflags cmocka 2>/dev/null)
CMOCKA_LIBS = $(shell pkg-config --libs cmocka 2>/dev/null || echo -lcmocka)
CMOCKA = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(CMOCKA_CFLAGS) $(CMOCKA_LIBS)

deps:
	@sh tests/deps.sh install $(CMOCKA)

# Waits for deps when both are asked for, even under -j.
has-cmocka: $(filter deps,$(MAKECMDGOALS))
	@sh tests/deps.sh check $(CMOCKA)

$(SUITES:=.o) $(BUILD)/tests/support.o: $(BUILD)/%.o: %.c | has-cmocka
	@mkdir -p $(@D)
	$(COMPILE) $(CMOCKA_CFLAGS) -c -o $@ $<

$(SUITES): %: %.o $(BUILD)/tests/support.o $(LIBRARY)
	$(LINK) -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

test: test-library test-program

test-library: $(SUITES)
	@for suite in $(SUITES); do $$suite || failed=1; done; [ -z "$$failed" ]

test-program: $(PROGRAM)
	@for script in $(SCRIPTS); do sh $$script $(PROGRAM) || failed=1; done; [ -z "$$failed" ]

check-cnf: $(PROGRAM)
	sh tests/corpus/manifest.sh $(PROGRAM) $(or $(CNF),$(error set CNF to a folder with a MANIFEST.tsv))

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
