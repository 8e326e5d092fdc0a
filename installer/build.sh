#!/usr/bin/env bash
# Builds the app image and this platform's package into installer/target. See README.md.
set -euo pipefail
umask 022

here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
root=$(dirname "$here")
target=$here/target
icons=$root/resources/src/main/resources/org/nasion/icon
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
version=$(sed -n 's:.*<version>\(.*\)</version>.*:\1:p' "$root/pom.xml" | head -n 1)

# What the libraries and the window need of Java. jdk.charsets reads files in Korean and other legacy encodings.
modules=java.base,java.desktop,java.logging,java.management,java.sql,java.xml,jdk.charsets,jdk.crypto.ec,jdk.jfr,jdk.unsupported

option_files=("$root/app/jvm.options")

need() {
  command -v "$1" >/dev/null || { echo "build.sh: $1 is needed; see installer/README.md" >&2; exit 1; }
}

build_jars() {
  rm -rf "$target" "$root"/*/target/launcher
  (cd "$root" && MAVEN_OPTS="${MAVEN_OPTS:-} -Djansi.noreset=true" mvn -B -q -Dlauncher package)
  mkdir -p "$target/input"
  cp -R "$root/app/target/launcher/nasion.jar" "$root/app/target/launcher/lib" "$root/LICENSE" "$here/licences" "$target/input"
}

# Runs jpackage with what every platform shares, and the launcher's JVM options.
package() {
  local options=() option
  while IFS= read -r option; do
    case $option in '' | '#'*) ;; *) options+=(--java-options "$option") ;; esac
  done < <(cat "${option_files[@]}")
  (cd "$here" && "${jdk}jpackage" --input "$target/input" --main-jar nasion.jar --dest "$target" \
    --description "Clinical EEG review" --vendor "The Nasion maintainers" --add-modules "$modules" \
    --jlink-options "--strip-debug --no-header-files --no-man-pages" "${options[@]}" "$@")
}

# The packages that own the libraries which the runtime links to; they depend on how the JDK was built.
runtime_dependencies() {
  find "$target/nasion/lib/runtime/lib" -name '*.so' ! -name libjsound.so ! -name libsplashscreen.so -print0 |
    xargs -0 objdump -p | awk '$1 == "NEEDED" { print "*/" $2 }' | sort -u |
    while IFS= read -r library; do
      [ -n "$(find "$target/nasion" -path "$library")" ] ||
        dpkg-query -S "$library" | grep ":$(dpkg --print-architecture): " | head -n 1 | cut -d: -f1
    done | sort -u | paste -sd, - | sed 's/,/, /g'
}

build_deb() {
  local tree=$target/deb architecture size
  architecture=$(dpkg --print-architecture)
  mkdir -p "$tree/opt" "$tree/DEBIAN"
  cp -Rl "$target/nasion" "$tree/opt/nasion"
  rm "$tree/opt/nasion/lib/runtime/lib/server/classes.jsa"
  install -m 644 "$root/app/startup.classlist" "$tree/opt/nasion/lib"
  install -m 755 "$here/linux/postinst" "$here/linux/prerm" "$tree/DEBIAN"
  install -D -m 755 "$here/linux/nasion" "$tree/usr/bin/nasion"
  install -D -m 644 "$here/linux/nasion.desktop" "$tree/usr/share/applications/nasion.desktop"
  install -D -m 644 "$here/linux/nasion.xml" "$tree/usr/share/mime/packages/nasion.xml"
  install -D -m 644 "$root/LICENSE" "$tree/usr/share/doc/nasion/copyright"
  install -D -m 644 -t "$tree/usr/share/doc/nasion/licences" "$here"/licences/*
  cp -R "$root/docs" "$tree/usr/share/doc/nasion/manual"
  for size in 16 32 64 256; do
    install -D -m 644 "$icons/nasion-$size.png" "$tree/usr/share/icons/hicolor/${size}x$size/apps/nasion.png"
  done
  chmod -R a+rX,go-w "$tree"
  sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$(du -sk "$tree" | cut -f1)/" \
    -e "s/@RUNTIME@/$(runtime_dependencies)/" "$here/linux/control" >"$tree/DEBIAN/control"
  dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$target/nasion_${version}_$architecture.deb"
  rm -rf "$tree"
}

need mvn
need "${jdk}jpackage"
case $(uname -s) in
  Linux)
    need objcopy
    option_files+=("$root/app/linux.options")
    build_jars
    package --type app-image --name nasion --app-version "$version" --icon "$icons/nasion-256.png"
    # A class archive for the JDK's own classes shortens every start.
    "$target/nasion/lib/runtime/bin/java" -Xshare:dump >/dev/null
    if command -v dpkg-deb >/dev/null; then build_deb; else echo "build.sh: no dpkg-deb, so no .deb" >&2; fi
    ;;
  Darwin)
    build_jars
    # macOS refuses a version that begins with 0.
    package --app-version "${version/#0./1.}" @macos/jpackage.options @associations/jpackage.options
    ;;
  *)
    build_jars
    package --app-version "$version" @windows/jpackage.options @associations/jpackage.options
    ;;
esac
rm -rf "$target/input"
ls -d "$target"/*
