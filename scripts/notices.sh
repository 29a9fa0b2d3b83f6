# notices NAME PACKAGE prints the licence files of Go and of every module in a program, fonts included.
notices() {
	local modules
	modules=$(go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' "$2")
	printf '%s contains the following software and fonts.\n' "$1"
	if [[ $modules == *freetype* ]]; then
		printf 'It uses FreeType-Go under the FreeType License: portions of this software are\n'
		printf 'copyright The FreeType Project (www.freetype.org). All rights reserved.\n'
	fi
	printf '\n======== Go %s ========\n\n' "$(go env GOVERSION)"
	cat "$(go env GOROOT)/LICENSE"
	LC_ALL=C sort -u <<<"$modules" |
		while read -r path release dir; do
			files=$(find "$dir" -type f -not -path '*/testdata/*' -not -name '*.go' -not -name gpl.txt \
				\( -iname 'licen[cs]e*' -o -iname '*.licen[cs]e' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' -o -ipath '*/*licenses/*' \) | LC_ALL=C sort)
			[ -n "$files" ] || { echo "no licence found for $path" >&2; exit 1; }
			while read -r file; do
				printf '\n======== %s %s: %s ========\n\n' "$path" "$release" "${file#"$dir"/}"
				cat "$file"
			done <<<"$files"
		done
}
