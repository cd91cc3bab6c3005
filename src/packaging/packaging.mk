# The rules for installing, and for the release archive. The Makefile includes this file.

.PHONY: install uninstall dist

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
