# Builds all that a release consists of, and tries each part. A tag also drafts a release with
# them attached; nothing goes to a registry.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  binaries:
    strategy:
      matrix:
        include:
          # A binary needs a C library no older than the one it was built with.
          - { runner: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-22.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: macos-15-intel, target: x86_64-apple-darwin }
          - { runner: macos-15, target: aarch64-apple-darwin }
          - { runner: windows-2022, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.runner }}
    env:
      NAME: surds-${{ matrix.target }}
      BINARY: target/release/surds${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v4
      - run: cargo build --locked --release
      - run: '"$BINARY" examples --verify'
      - name: Pack
        run: |
          mkdir "$NAME" packed
          cp "$BINARY" README.md docs/LICENSE-* "$NAME"
          if [[ $RUNNER_OS == Windows ]]; then
            7z a "packed/$NAME.zip" "$NAME"
          else
            tar -czf "packed/$NAME.tar.gz" "$NAME"
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: binary-${{ matrix.target }}
          path: packed

  wheels:
    strategy:
      matrix:
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-15-intel, macos-15, windows-2022]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: PyO3/maturin-action@v1
        with:
          working-directory: bindings/python
          args: --release --locked --out packed
          manylinux: auto
      - name: Try the wheel
        run: |
          python -m pip install --no-index --find-links bindings/python/packed surds
          python -c 'import surds; assert len(surds.solve("x^2 = 2").roots) == 2'
          surds --format ascii "x^2 = 2"
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.runner }}
          path: bindings/python/packed

  sdist:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: PyO3/maturin-action@v1
        with:
          working-directory: bindings/python
          command: sdist
          args: --out packed
      - uses: actions/upload-artifact@v4
        with:
          name: sdist
          path: bindings/python/packed

  web:
    runs-on: ubuntu-24.04
    defaults:
      run:
        shell: bash
        working-directory: bindings/web
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: ./build
      - run: npm test
      - name: Pack the site and the npm package
        run: |
          mkdir packed
          tar -czf packed/surds-site.tar.gz -C dist .
          npm pack --pack-destination packed
      - uses: actions/upload-artifact@v4
        with:
          name: web
          path: bindings/web/packed

  draft:
    if: github.ref_type == 'tag'
    needs: [binaries, wheels, sdist, web]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packed
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes packed/*
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
