# step TITLE COMMAND… runs a command under a heading, and notes its time. The times are printed at the end,
# even after a failure. It also makes a scratch folder, which is then removed.
scratch=$(mktemp -d)
times=()

step() {
	local title=$1 start=$SECONDS
	shift
	printf '\n== %s\n' "$title"
	"$@"
	times+=("$(printf '%5d s  %s' $((SECONDS - start)) "$title")")
}

finish() {
	rm -rf "$scratch"
	printf '\n== times\n'
	printf '%s\n' "${times[@]}" "$(printf '%5d s  in all' $SECONDS)"
}
trap finish EXIT

# apt_install PACKAGE… installs Debian's packages.
apt_install() {
	local sudo=()
	[ "$(id -u)" = 0 ] || sudo=(sudo)
	"${sudo[@]}" apt-get -o Acquire::Retries=3 update -qq
	"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -o Acquire::Retries=3 install -y -qq --no-install-recommends "$@" >/dev/null
}

# install_browsers installs whatever the tests of the page lack.
install_browsers() {
	command -v chromium >/dev/null || step "install Chromium" apt_install chromium fonts-liberation
	command -v WebKitWebDriver >/dev/null || step "install WebKit" apt_install webkit2gtk-driver
	command -v Xvfb >/dev/null || step "install a display for WebKit" apt_install xvfb
	command -v pdftotext >/dev/null || step "install a reader of printed sheets" apt_install poppler-utils
}
