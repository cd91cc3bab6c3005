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
LIBRARY_OBJECTS = $(call objects,$(filter-out src/cli/%,$(wildcard src/*/*.c)))

.PHONY: all demo clean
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

demo: $(PROGRAM)
	$(PROGRAM) info examples/satisfiable.cnf
	$(PROGRAM) examples/satisfiable.cnf

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
