# GNU make. V=1 shows the commands in full. The targets, by the file that defines them:
#
# Makefile
#   all          the program, the archive and the shared library, in $(BUILD)
#   demo         from a small formula to its stack and a verified sorting
#   clean        remove $(BUILD)
# tests/tests.mk
#   deps test    install cmocka if it is missing, and run the tests; -j runs them side by side
#   check        the same as test
#   test-program only the tests that need no cmocka
#   check-cnf    check the folder CNF against its MANIFEST.tsv
# tests/bench/bench.mk
#   bench        speed against baselines; PARTS, PUBLISHED and the peers are in docs/performance.md
#   hardness     the tables of docs/benchmarks.md, which also explains FAMILIES and PUBLISHED
# tests/fuzz/fuzz.mk
#   fuzz         each reader for FUZZ_SECONDS under libFuzzer; needs clang
# src/packaging/packaging.mk
#   install      and uninstall; the folders are in docs/library.md
#   dist         the release archive

# These may come from the environment, as may CC, AR, CPPFLAGS, LDFLAGS, LDLIBS and DESTDIR.
CFLAGS ?= -O2
PREFIX ?= /usr/local

# The others come from the command line only, since the environment may hold such a name for another
# purpose. So each one is set here or in an included file, even if its default is empty.
BUILD = build
V =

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
THREADS = -pthread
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

.PHONY: all demo clean always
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
$(BUILD)/how-to-link $(BUILD)/embedded.c: | $(BUILD)/how-to-compile

$(BUILD)/how-to-compile $(BUILD)/how-to-link: $(BUILD)/how-to-%:
	@mkdir -p $(BUILD)
	@test -n "$$(ls -A $(BUILD))" || touch $(MARK)
	@printf '%s\n' $(call quoted,$(HOW_TO_$*)) >$@

# On Windows the threads' library is linked in, so that the program needs no DLL beside it.
$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY)
	$(call making,link)
	$(LINK) $(THREADS) $(if $(WINDOWS),-static) -o $@ $^ $(LDLIBS)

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

include tests/tests.mk tests/bench/bench.mk tests/fuzz/fuzz.mk src/packaging/packaging.mk

-include $(wildcard $(BUILD)/embedded.d) $(call under,$(BUILD)/src/*,*.d) $(call under,$(BUILD)/tests,*.d)
