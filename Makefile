# GNU make. The targets:
#
#   all          the program, the archive and the shared library, in $(BUILD)
#   demo         reduce an example
#   deps test    install cmocka if it is missing, and run the tests
#   check-cnf    check the folder CNF against its MANIFEST.tsv
#   bench        speed against baselines; PARTS, PEER and PEER_WIDE are in docs/performance.md
#   hardness     measure docs/hardness.tsv again and redraw docs/hardness.svg;
#                FAMILIES and PUBLISHED are in docs/benchmarks.md
#   fuzz         each reader for FUZZ_SECONDS under libFuzzer; needs clang
#   install uninstall dist clean

PREFIX ?= /usr/local
CFLAGS ?= -O2
BUILD ?= build

VERSION := $(shell sed -n 's/.*define PANCAKE_VERSION "\(.*\)"/\1/p' include/pancake/base.h)
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(CC) -std=c11 $(WARNINGS) -Iinclude -Isrc -D_FILE_OFFSET_BITS=64 $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

TARGET := $(shell $(CC) -dumpmachine 2>/dev/null)
WINDOWS = $(findstring mingw,$(TARGET))$(findstring -windows-gnu,$(TARGET))
MACOS = $(findstring darwin,$(TARGET))
EXE = $(if $(WINDOWS),.exe)
THREADS = $(if $(WINDOWS),,-pthread)
OTHER_PLATFORM = src/cli/platform/$(if $(WINDOWS),posix,windows)%

PROGRAM = $(BUILD)/pancake-reduce$(EXE)
LIBRARY = $(BUILD)/libpancake.a

# The 1 in the shared library's name changes only if a compiled caller would break. One set of
# objects serves both libraries; the last flag lets them inline their own public functions.
ifneq ($(MACOS),)
SHARED_NAME = libpancake.1.dylib
LINKER_NAME = libpancake.dylib
SHARED_FLAGS = -dynamiclib -install_name @rpath/$(SHARED_NAME) \
	-compatibility_version 1 -current_version $(VERSION)
LIBRARY_FLAGS = -include src/base/exports.h -fvisibility=hidden -fPIC
else ifeq ($(WINDOWS),)
SHARED_NAME = libpancake.so.1
LINKER_NAME = libpancake.so
SHARED_FLAGS = -shared -Wl,-soname,$(SHARED_NAME)
LIBRARY_FLAGS = -include src/base/exports.h -fvisibility=hidden -fPIC -fno-semantic-interposition
endif

# Windows, and a static build, get the archive alone.
STATIC = $(filter -static --static -static-pie,$(LINK))
SHARED = $(if $(WINDOWS)$(STATIC),,$(BUILD)/$(SHARED_NAME))

# $(call built,SOURCES,ENDING): what the C files become in $(BUILD).
built = $(patsubst %.c,$(BUILD)/%$(2),$(sort $(1)))
PROGRAM_OBJECTS = $(call built,$(filter-out $(OTHER_PLATFORM),$(wildcard src/cli/*.c src/cli/*/*.c)),.o)
LIBRARY_OBJECTS = $(call built,$(filter-out src/cli/%,$(wildcard src/*/*.c src/*/*/*.c)),.o) $(BUILD)/embedded.o

.PHONY: all demo deps has-cmocka test test-library test-program test-on-thread check-cnf bench \
	hardness fuzz run-fuzzers install uninstall dist clean
.DELETE_ON_ERROR:

all: $(PROGRAM) $(LIBRARY) $(SHARED)

$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY)
	$(LINK) $(THREADS) -o $@ $^ $(LDLIBS)

$(LIBRARY): $(LIBRARY_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(SHARED): $(LIBRARY_OBJECTS)
	$(LINK) $(SHARED_FLAGS) -o $@ $^ $(LDLIBS)

$(PROGRAM_OBJECTS): COMPILE += $(THREADS)
$(LIBRARY_OBJECTS): COMPILE += $(LIBRARY_FLAGS)
$(LIBRARY_OBJECTS): src/base/exports.h

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(BUILD)/embedded.c: src/lecture/embed.sh $(wildcard src/lecture/* src/lecture/*/*)
	@mkdir -p $(@D)
	sh src/lecture/embed.sh src/lecture/page.html >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c src/explain/page.h
	$(COMPILE) -c -o $@ $<

demo: $(PROGRAM)
	$(PROGRAM) examples/satisfiable.cnf
	$(PROGRAM) info examples/satisfiable.cnf

clean:
	rm -rf $(BUILD)

# Tests. For a cross build, EMULATOR is the command that runs its programs.

SUITES = $(call built,$(wildcard tests/test_*.c tests/*/test_*.c tests/*/*/test_*.c))
SCRIPTS = $(filter-out %/lib.sh,$(sort $(wildcard tests/cli/*.sh)))
CMOCKA_CFLAGS = $(shell pkg-config --cflags cmocka 2>/dev/null)
CMOCKA_LIBS = $(shell pkg-config --libs cmocka 2>/dev/null || echo -lcmocka)
CMOCKA_PROBE = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(CMOCKA_CFLAGS) $(CMOCKA_LIBS)

deps:
	@sh tests/deps.sh install $(CMOCKA_PROBE)

# Waits for deps when both are asked for, even under -j.
has-cmocka: $(filter deps,$(MAKECMDGOALS))
	@sh tests/deps.sh check $(CMOCKA_PROBE)

$(SUITES:=.o) $(BUILD)/tests/support.o: $(BUILD)/%.o: %.c | has-cmocka
	@mkdir -p $(@D)
	$(COMPILE) -Itests $(CMOCKA_CFLAGS) -c -o $@ $<

$(SUITES): %: %.o $(BUILD)/tests/support.o $(LIBRARY)
	$(LINK) -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

test: test-library test-program

test-library: $(SUITES)
	@failed=; for suite in $(SUITES); do $(EMULATOR) $$suite || failed=1; done; [ -z "$$failed" ]
	@CC="$(CC)" sh tests/all_called.sh $(SUITES:=.o) $(BUILD)/tests/support.o

test-program: $(PROGRAM)
	@failed=; for script in $(SCRIPTS); do sh $$script $(PROGRAM) || failed=1; done; [ -z "$$failed" ]

# The suites again, on a thread with no more call stack than pancake.h asks for. It needs GNU ld.
ON_THREAD = $(SUITES:=-on-thread)

$(ON_THREAD): %-on-thread: %.o $(BUILD)/tests/support.o $(BUILD)/tests/integration/thread_stack.o $(LIBRARY)
	$(LINK) -pthread -Wl,--wrap=main -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

test-on-thread: $(ON_THREAD)
	@for suite in $(ON_THREAD); do $$suite || exit; done

check-cnf: $(PROGRAM)
	sh tests/integration/manifest.sh $(PROGRAM) "$(or $(CNF),$(error set CNF to a folder with a MANIFEST.tsv))"

# Benchmarks and fuzzers

HELPERS = $(call built,$(wildcard tests/bench/*.c))
FUZZERS = $(call built,$(wildcard tests/fuzz/*.c))
FUZZ_SECONDS ?= 5

$(HELPERS): %: %.o $(LIBRARY)
	$(LINK) -o $@ $^ $(LDLIBS)

bench: $(PROGRAM) $(HELPERS)
	@PEER="$(abspath $(PEER))" PEER_WIDE="$(abspath $(PEER_WIDE))" sh tests/bench/speed.sh $(BUILD) $(PARTS)

hardness: $(PROGRAM) $(HELPERS)
	$(if $(PUBLISHED),PUBLISHED="$(abspath $(PUBLISHED))") \
		sh tests/bench/hardness.sh $(BUILD) $(FAMILIES) >$(BUILD)/hardness.tsv
	cp $(BUILD)/hardness.tsv docs/hardness.tsv
	awk -f tests/bench/plot.awk docs/hardness.tsv >docs/hardness.svg

fuzz:
	$(MAKE) run-fuzzers BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

$(FUZZERS): %: %.o $(LIBRARY)
	$(LINK) -fsanitize=fuzzer -o $@ $^

run-fuzzers: $(FUZZERS:=.run)

%.run: %
	@mkdir -p $<.corpus
	@$< -seed=1 -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -dict=tests/fuzz/words.dict \
		-artifact_prefix=$<- $<.corpus >$<.log 2>&1 || { tail -n 40 $<.log; exit 1; }
	@echo "$(<F): $$(tail -n 1 $<.log)"

# Installing

ROOT = $(DESTDIR)$(PREFIX)
HEADERS = $(wildcard include/pancake/*.h)

# Each is source:destination.
DATA = $(foreach header,$(HEADERS),$(header):$(header)) $(LIBRARY):lib/libpancake.a \
	docs/pancake-reduce.1:share/man/man1/pancake-reduce.1 \
	docs/completions/pancake-reduce.bash:share/bash-completion/completions/pancake-reduce \
	docs/completions/pancake-reduce.zsh:share/zsh/site-functions/_pancake-reduce \
	docs/completions/pancake-reduce.fish:share/fish/vendor_completions.d/pancake-reduce.fish

# A program linked through pkg-config is told where the shared library is, unless that is /usr/lib.
ifneq ($(SHARED),)
ifneq ($(abspath $(PREFIX)),/usr)
RPATH = -Wl,-rpath,$${prefix}/lib
endif
endif

install: all
	install -d "$(ROOT)/bin" "$(ROOT)/lib/pkgconfig"
	install -m 755 $(PROGRAM) "$(ROOT)/bin"
	for pair in $(DATA); do \
		to="$(ROOT)/$${pair#*:}"; \
		install -d "$${to%/*}" && install -m 644 "$${pair%:*}" "$$to" || exit; \
	done
ifneq ($(SHARED),)
	install -m 755 $(SHARED) "$(ROOT)/lib"
	ln -sf $(SHARED_NAME) "$(ROOT)/lib/$(LINKER_NAME)"
endif
	printf '%s\n' 'prefix=$(PREFIX)' 'Name: pancake' \
		'Description: CNF formulas as stacks of pancakes' 'Version: $(VERSION)' \
		'Cflags: -I$${prefix}/include' 'Libs: $(strip -L$${prefix}/lib $(RPATH) -lpancake)' \
		>"$(ROOT)/lib/pkgconfig/pancake.pc"
	chmod 644 "$(ROOT)/lib/pkgconfig/pancake.pc"

uninstall:
	rm -f "$(ROOT)/bin/$(notdir $(PROGRAM))" "$(ROOT)/lib/pkgconfig/pancake.pc"
	for name in $(SHARED_NAME) $(LINKER_NAME); do rm -f "$(ROOT)/lib/$$name"; done
	for pair in $(DATA); do rm -f "$(ROOT)/$${pair#*:}"; done
	rmdir "$(ROOT)/include/pancake" 2>/dev/null || :

DIST = pancake-reduce-$(VERSION)

dist:
	rm -rf $(BUILD)/$(DIST)
	mkdir -p $(BUILD)/$(DIST)
	tar -cf - --exclude node_modules Makefile README.md LICENSE src include tests examples docs | \
		tar -xf - -C $(BUILD)/$(DIST)
	tar -czf $(DIST).tar.gz -C $(BUILD) $(DIST)
	rm -rf $(BUILD)/$(DIST)

-include $(wildcard $(BUILD)/src/*/*.d $(BUILD)/src/*/*/*.d $(BUILD)/tests/*.d $(BUILD)/tests/*/*.d $(BUILD)/tests/*/*/*.d)
