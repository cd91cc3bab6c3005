# The rules for the tests. The Makefile includes this file.

.PHONY: deps test check test-library test-program test-on-thread check-cnf

# For a cross build, the command that runs its programs.
EMULATOR =
# The folder that check-cnf checks.
CNF =

SUITES = $(call built,$(call under,tests,test_*.c))
PROGRAM_SUITES = $(filter $(BUILD)/tests/cli/%,$(SUITES))
LIBRARY_SUITES = $(filter-out $(PROGRAM_SUITES),$(SUITES))
SCRIPTS = $(filter-out %/lib.sh,$(sort $(wildcard tests/cli/*.sh)))
SUPPORT = $(BUILD)/tests/support.o

# deps.sh writes the flags for cmocka into a file, which the recipes that need them read as they run.
CMOCKA = $(BUILD)/how-to-use-cmocka
CMOCKA_CFLAGS = $(shell sed -n 1p $(CMOCKA) 2>/dev/null)
CMOCKA_LIBS = $(shell sed -n 2p $(CMOCKA) 2>/dev/null)

deps: | $(BUILD)/how-to-compile
	sh tests/deps.sh install $(CMOCKA) $(LINK) $(CPPFLAGS)

# Waits for deps when both are asked for, even under -j.
$(CMOCKA): $(filter deps,$(MAKECMDGOALS)) always | $(BUILD)/how-to-compile
	sh tests/deps.sh check $@ $(LINK) $(CPPFLAGS)

$(SUITES:=.o) $(SUPPORT): COMPILE += -Itests $(CMOCKA_CFLAGS)
$(SUITES:=.o) $(SUPPORT): $(CMOCKA)

$(LIBRARY_SUITES): %: %.o $(SUPPORT) $(LIBRARY)
	$(call making,link)
	$(LINK) -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

$(PROGRAM_SUITES): %: %.o $(SUPPORT) $(BUILD)/program.a $(LIBRARY)
	$(call making,link)
	$(LINK) $(THREADS) -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

# test-on-thread is test, with the library's suites on a thread that has no more call stack than
# pancake.h asks for. It needs GNU ld.
ON_THREAD = $(LIBRARY_SUITES:=-on-thread)

$(ON_THREAD): %-on-thread: %.o $(SUPPORT) $(BUILD)/tests/integration/thread_stack.o $(LIBRARY)
	$(call making,link)
	$(LINK) -pthread -Wl,--wrap=main -o $@ $^ $(CMOCKA_LIBS) $(LDLIBS)

# Each suite and script leaves a log, whatever its outcome. The total then fails if any of them did.
SCRIPT_LOGS = $(SCRIPTS:%.sh=$(BUILD)/%.log)
LIBRARY_LOGS = $(LIBRARY_SUITES:=.log) $(BUILD)/tests/all_called.log
PROGRAM_LOGS = $(PROGRAM_SUITES:=.log) $(SCRIPT_LOGS)

$(SUITES:=.log) $(ON_THREAD:=.log): %.log: % always
	sh tests/run.sh $@ $(EMULATOR) $<

$(SCRIPT_LOGS): $(BUILD)/%.log: %.sh $(PROGRAM) always
	sh tests/run.sh $@ sh $< $(PROGRAM)

$(BUILD)/tests/all_called.log: $(LIBRARY_SUITES:=.o) $(SUPPORT) always
	CC=$(call quoted,$(CC)) sh tests/run.sh $@ sh tests/all_called.sh $(filter %.o,$^)

test: $(LIBRARY_LOGS) $(PROGRAM_LOGS)
test-library: $(LIBRARY_LOGS)
test-program: $(SCRIPT_LOGS)
test-on-thread: $(ON_THREAD:=.log) $(BUILD)/tests/all_called.log $(PROGRAM_LOGS)
test test-library test-program test-on-thread:
	sh tests/total.sh $^

check: test

check-cnf: $(PROGRAM)
	$(if $(CNF),,$(error set CNF to a folder with a MANIFEST.tsv))
	sh tests/integration/manifest.sh $(PROGRAM) $(call quoted,$(call expanded,$(CNF)))
