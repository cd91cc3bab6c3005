# GNU make. V=1 shows the commands in full. The targets:
#
#   all          the program, the archive and the shared library, in $(BUILD)
#   demo         from a small formula to its stack and a verified sorting
#   deps test    install cmocka if it is missing, and run the tests; -j runs them side by side
#   check        the same as test
#   check-cnf    check the folder CNF against its MANIFEST.tsv
#   bench        speed against baselines; PARTS, PUBLISHED and the peers are in docs/performance.md
#   hardness     the tables of docs/benchmarks.md, which also explains FAMILIES and PUBLISHED
#   fuzz         each reader for FUZZ_SECONDS under libFuzzer; needs clang
#   install      and uninstall; the folders are in docs/library.md
#   dist         the release archive
#   clean        remove $(BUILD)

# These may come from the environment, as may CC, AR, CPPFLAGS, LDFLAGS, LDLIBS and DESTDIR.
CFLAGS ?= -O2
PREFIX ?= /usr/local

# The others come from the command line only, since the environment may hold such a name for another
# purpose. So each one needs a line here, even if its default is empty.
BUILD = build
V =
EMULATOR =
CNF =
FUZZ_SECONDS = 5
PARTS =
FAMILIES =
PUBLISHED =
PEER =
PEER_WIDE =
BEAM_PEER =
ZIMMERMANN =

# Where to install, by our names and by GNU's. The rules use GNU's.
prefix = $(PREFIX)
exec_prefix = $(prefix)
BINDIR = $(exec_prefix)/bin
bindir = $(BINDIR)
LIBDIR = $(exec_prefix)/lib
libdir = $(LIBDIR)
INCLUDEDIR = $(prefix)/include
includedir = $(INCLUDEDIR)
DATADIR = $(prefix)/share
datarootdir = $(DATADIR)
datadir = $(datarootdir)
MANDIR = $(datarootdir)/man
mandir = $(MANDIR)
man1dir = $(mandir)/man1

# $(call quoted,TEXT): one word for the shell.
quoted = '$(subst ','\'',$(1))'

# $(call expanded,PATH): with a leading ~ spelt out, which sh and zsh do not do after an equals sign.
# The ^^ marks the start of the path, because patsubst would squeeze its blanks.
expanded = $(if $(and $(HOME),$(filter ~ ~/%,$(firstword $(1)))),$(subst ^^~,$(HOME),^^$(1)),$(1))

ifeq ($(origin BUILD),command line)
override BUILD := $(call expanded,$(BUILD))
endif

# make cannot quote the name of a target, so BUILD reaches the shell as it is.
SPECIAL_CHARACTERS = * ? [ { ; & | < > ( ) ' " ` \ $$ % \#
BUILD_FAULTS = $(filter-out 1,$(words $(BUILD))) $(word 2,$(BUILD)/) $(filter -% ~%,$(BUILD)) \
	$(filter /,$(abspath $(BUILD))) $(foreach one,$(SPECIAL_CHARACTERS),$(findstring $(one),$(BUILD)))
ifneq ($(strip $(BUILD_FAULTS)),)
$(error BUILD must name a folder other than /, without blanks or special characters, not '$(BUILD)')
endif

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
else
SHARED_NAME =
LINKER_NAME =
SHARED_FLAGS =
LIBRARY_FLAGS =
endif

# Windows, and a static build, get the archive alone.
STATIC = $(filter -static --static -static-pie,$(LINK))
SHARED = $(if $(WINDOWS)$(STATIC),,$(BUILD)/$(SHARED_NAME))

# $(call under,FOLDER,PATTERN): the matching files in the folder, and up to three folders below it.
under = $(wildcard $(addsuffix /$(2),$(1) $(1)/* $(1)/*/* $(1)/*/*/*))

# $(call built,SOURCES,ENDING): what the C files become in $(BUILD).
built = $(patsubst %.c,$(BUILD)/%$(2),$(sort $(1)))
PROGRAM_OBJECTS = $(call built,$(filter-out $(OTHER_PLATFORM),$(call under,src/cli,*.c)),.o)
LIBRARY_OBJECTS = $(call built,$(filter-out src/cli/%,$(call under,src/*,*.c)),.o) $(BUILD)/embedded.o

# $(call making,VERB) starts a recipe: it makes the target's folder, and prints one short line.
IS_SILENT = $(findstring s,$(firstword -$(MAKEFLAGS)))
IS_VERBOSE = $(filter 1,$(V))
making = @mkdir -p $(@D) $(if $(IS_SILENT)$(IS_VERBOSE),,&& printf '  %-8s %s\n' $(1) $@)
ifeq ($(IS_VERBOSE),)
.SILENT:
endif

.PHONY: all demo deps has-cmocka test check test-library test-program test-on-thread check-cnf \
	bench hardness fuzz run-fuzzers install uninstall dist clean always
.DELETE_ON_ERROR:

all: $(PROGRAM) $(LIBRARY) $(SHARED)

# Two files record how the last build compiled and linked, and are written only when that differs.
# Every object depends on the first, and the libraries, hence all programs, on the second.
HOW_TO_compile := $(strip $(COMPILE) $(LIBRARY_FLAGS) $(THREADS))
HOW_TO_link := $(strip $(AR) $(LINK) $(SHARED_FLAGS) $(LDLIBS) $(LIBRARY_OBJECTS) $(PROGRAM_OBJECTS))

ifneq ($(HOW_TO_compile),$(shell cat $(BUILD)/how-to-compile 2>/dev/null))
$(BUILD)/how-to-compile: always
endif
ifneq ($(HOW_TO_link),$(shell cat $(BUILD)/how-to-link 2>/dev/null))
$(BUILD)/how-to-link: always
endif

# A folder that holds nothing when the build starts gets a mark, which allows clean to remove it.
MARK = $(BUILD)/made-by-pancake-reduce
$(BUILD)/how-to-link $(BUILD)/embedded.c fuzz: | $(BUILD)/how-to-compile

$(BUILD)/how-to-compile $(BUILD)/how-to-link: $(BUILD)/how-to-%:
	@mkdir -p $(BUILD)
	@test -n "$$(ls -A $(BUILD))" || touch $(MARK)
	@printf '%s\n' $(call quoted,$(HOW_TO_$*)) >$@

$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY)
	$(call making,link)
	$(LINK) $(THREADS) -o $@ $^ $(LDLIBS)

# The second archive is for the tests of the program's parts.
$(LIBRARY): $(LIBRARY_OBJECTS)
$(BUILD)/program.a: $(filter-out %/main.o,$(PROGRAM_OBJECTS))
$(LIBRARY) $(BUILD)/program.a: $(BUILD)/how-to-link
	$(call making,archive)
	rm -f $@
	$(AR) rcs $@ $(filter %.o,$^)

$(SHARED): $(LIBRARY_OBJECTS) $(BUILD)/how-to-link
	$(call making,link)
	$(LINK) $(SHARED_FLAGS) -o $@ $(LIBRARY_OBJECTS) $(LDLIBS)

$(PROGRAM_OBJECTS): COMPILE += $(THREADS)
$(LIBRARY_OBJECTS): COMPILE += $(LIBRARY_FLAGS)

$(BUILD)/%.o: %.c $(BUILD)/how-to-compile
	$(call making,compile)
	$(COMPILE) -c -o $@ $<

$(BUILD)/embedded.c: $(call under,src/lecture,*)
	$(call making,embed)
	sh src/lecture/embed.sh src/lecture/page.html >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c $(BUILD)/how-to-compile
	$(call making,compile)
	$(COMPILE) -c -o $@ $<

demo: $(PROGRAM)
	PATH=$(call quoted,$(abspath $(BUILD))):"$$PATH" sh examples/demo.sh

clean:
	if [ $(BUILD) = build ] || [ -f $(MARK) ]; then rm -rf $(BUILD); \
	elif [ -e $(BUILD) ] && [ -n "$$(ls -A $(BUILD))" ]; then \
		echo "$(BUILD) is left as it is, since it may hold files that make did not build" >&2; exit 1; \
	fi

# Tests. For a cross build, EMULATOR is the command that runs its programs.

SUITES = $(call built,$(call under,tests,test_*.c))
PROGRAM_SUITES = $(filter $(BUILD)/tests/cli/%,$(SUITES))
LIBRARY_SUITES = $(filter-out $(PROGRAM_SUITES),$(SUITES))
SCRIPTS = $(filter-out %/lib.sh,$(sort $(wildcard tests/cli/*.sh)))
SUPPORT = $(BUILD)/tests/support.o
CMOCKA_CFLAGS = $(shell pkg-config --cflags cmocka 2>/dev/null)
CMOCKA_LIBS = $(shell pkg-config --libs cmocka 2>/dev/null || echo -lcmocka)
CMOCKA_PROBE = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(CMOCKA_CFLAGS) $(CMOCKA_LIBS)

deps:
	sh tests/deps.sh install $(CMOCKA_PROBE)

# Waits for deps when both are asked for, even under -j.
has-cmocka: $(filter deps,$(MAKECMDGOALS))
	sh tests/deps.sh check $(CMOCKA_PROBE)

$(SUITES:=.o) $(SUPPORT): COMPILE += -Itests $(CMOCKA_CFLAGS)
$(SUITES:=.o) $(SUPPORT): | has-cmocka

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

# Benchmarks and fuzzers

HELPERS = $(call built,$(wildcard tests/bench/*.c))
FUZZERS = $(call built,$(wildcard tests/fuzz/*.c))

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

fuzz:
	$(MAKE) run-fuzzers BUILD=$(BUILD)/fuzz FUZZ_SECONDS=$(FUZZ_SECONDS) CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

$(FUZZERS): %: %.o $(LIBRARY)
	$(call making,link)
	$(LINK) -fsanitize=fuzzer -o $@ $^

run-fuzzers: $(FUZZERS:=.run)

%.run: %
	mkdir -p $<.corpus
	$< -seed=1 -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -dict=tests/fuzz/words.dict \
		-artifact_prefix=$<- $<.corpus >$<.log 2>&1 || { tail -n 40 $<.log; exit 1; }
	@echo "$(<F): $$(tail -n 1 $<.log)"

# Installing

HEADERS = $(wildcard include/pancake/*.h)

# $(call staged,PATH): where it lies while a package is built, for the shell.
staged = $(call quoted,$(call expanded,$(DESTDIR))$(call expanded,$(1)))
HEADER_FOLDER = $(call staged,$(includedir)/pancake)
PKG_CONFIG_FILE = $(call staged,$(libdir)/pkgconfig/pancake.pc)
MANUAL = $(call staged,$(man1dir)/pancake-reduce.1)
FOR_BASH = $(call staged,$(datadir)/bash-completion/completions/pancake-reduce)
FOR_ZSH = $(call staged,$(datadir)/zsh/site-functions/_pancake-reduce)
FOR_FISH = $(call staged,$(datadir)/fish/vendor_completions.d/pancake-reduce.fish)

PRINT_PKG_CONFIG = sh src/packaging/pancake.pc.sh $(VERSION) $(if $(SHARED),shared,static) \
	$(foreach name,prefix libdir includedir,$(call quoted,$(call expanded,$($(name)))))

# `install -d` would change the mode of a folder that exists.
MAKE_FOLDERS = umask 022 && mkdir -p

# $(call put,MODE,FILE,STAGED PATH)
put = $(MAKE_FOLDERS) "$$(dirname $(3))" && install -m $(1) $(2) $(3)

# $(call start_of,VARIABLE): its path up to the first blank, which is all that filter can take.
start_of = $(firstword $(call expanded,$($(1))))

# Refuses three slips that would write into the source: ~ada/x, LIBDIR=lib64 and PREFIX=.
FOLDERS = BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR bindir libdir includedir datadir mandir man1dir
define check_folders
$(foreach name,DESTDIR prefix,$(if $(filter ~%,$(call start_of,$(name))),\
	$(error cannot expand the ~ in '$($(name))'; give a full path)))
$(foreach name,$(FOLDERS),\
	$(if $(filter /% $(addsuffix %,$(call start_of,prefix)),$(call start_of,$(name))),,\
	$(error $(name) must be a full path, not '$($(name))')))
if [ $(HEADER_FOLDER) -ef include/pancake ]; then \
	echo 'that would change the headers of the source; choose another PREFIX' >&2; exit 1; \
fi
endef

# The file for pkg-config is tried first, so that a refusal leaves nothing behind.
install: all
	$(check_folders)
	$(PRINT_PKG_CONFIG) >/dev/null
	$(call put,755,$(PROGRAM),$(call staged,$(bindir)/$(notdir $(PROGRAM))))
	$(MAKE_FOLDERS) $(HEADER_FOLDER) $(call staged,$(libdir)/pkgconfig)
	install -m 644 $(HEADERS) $(HEADER_FOLDER)
	install -m 644 $(LIBRARY) $(call staged,$(libdir))
ifneq ($(SHARED),)
	install -m 755 $(SHARED) $(call staged,$(libdir))
	ln -sf $(SHARED_NAME) $(call staged,$(libdir)/$(LINKER_NAME))
endif
	rm -f $(PKG_CONFIG_FILE)
	umask 022 && $(PRINT_PKG_CONFIG) >$(PKG_CONFIG_FILE)
	$(call put,644,docs/pancake-reduce.1,$(MANUAL))
	$(call put,644,src/packaging/pancake-reduce.bash,$(FOR_BASH))
	$(call put,644,src/packaging/pancake-reduce.zsh,$(FOR_ZSH))
	$(call put,644,src/packaging/pancake-reduce.fish,$(FOR_FISH))

uninstall:
	$(check_folders)
	rm -f $(call staged,$(bindir)/$(notdir $(PROGRAM))) $(PKG_CONFIG_FILE)
	rm -f $(foreach name,libpancake.a $(SHARED_NAME) $(LINKER_NAME),$(call staged,$(libdir)/$(name)))
	rm -f $(foreach name,$(HEADERS:include/%=%),$(call staged,$(includedir)/$(name)))
	rm -f $(MANUAL) $(FOR_BASH) $(FOR_ZSH) $(FOR_FISH)
	rmdir $(HEADER_FOLDER) 2>/dev/null || :

dist:
	sh src/packaging/dist.sh pancake-reduce-$(VERSION)
	$(if $(IS_SILENT),,@echo pancake-reduce-$(VERSION).tar.gz)

# Only `make -e` lets the environment win over a variable that this file sets with = or :=.
OUR_VARIABLES := $(shell sed -n 's/^\([A-Za-z0-9_]*\) :*=.*/\1/p; s/^define //p' Makefile)
OVERRIDDEN := $(foreach name,$(OUR_VARIABLES),$(if $(filter environment,$(origin $(name))),$(name)))
ifneq ($(strip $(OVERRIDDEN)),)
$(error -e would take $(sort $(OVERRIDDEN)) from the environment; leave out -e, or use the command line)
endif

-include $(wildcard $(BUILD)/embedded.d) $(call under,$(BUILD)/src/*,*.d) $(call under,$(BUILD)/tests,*.d)
