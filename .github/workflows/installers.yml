name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Run the whole suite on the versions that the installers ship
        env:
          PIP_CONSTRAINT: packaging/requirements.txt
        run: |
          sudo apt-get update
          sudo apt-get install -y libegl1 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0
          python run.py test

  build:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, macos-15-intel, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      OSTAN_TIMESTAMP_URL: ${{ vars.TIMESTAMP_URL }}
      OSTAN_WINDOWS_THUMBPRINT: ${{ vars.WINDOWS_THUMBPRINT }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Prepare Windows
        if: runner.os == 'Windows'
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
        run: |
          choco install nsis --no-progress -y
          if [ -n "$CERTIFICATE" ]; then
            echo "$CERTIFICATE" | base64 --decode > "$RUNNER_TEMP/key.pfx"
            echo "OSTAN_WINDOWS_CERTIFICATE=$RUNNER_TEMP/key.pfx" >> "$GITHUB_ENV"
          fi

      - name: Prepare macOS
        if: runner.os == 'macOS'
        env:
          CERTIFICATE: ${{ secrets.MAC_CERTIFICATE }}
          PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
          IDENTITY: ${{ secrets.MAC_IDENTITY }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_PASSWORD: ${{ secrets.APPLE_PASSWORD }}
          APPLE_TEAM: ${{ secrets.APPLE_TEAM }}
        run: |
          if [ -n "$CERTIFICATE" ]; then
            echo "$CERTIFICATE" | base64 --decode > "$RUNNER_TEMP/key.p12"
            security create-keychain -p "$PASSWORD" build.keychain
            security default-keychain -s build.keychain
            security unlock-keychain -p "$PASSWORD" build.keychain
            security set-keychain-settings -t 3600 build.keychain
            security import "$RUNNER_TEMP/key.p12" -k build.keychain -P "$PASSWORD" -T /usr/bin/codesign
            security set-key-partition-list -S apple-tool:,apple: -s -k "$PASSWORD" build.keychain
            echo "OSTAN_MAC_IDENTITY=$IDENTITY" >> "$GITHUB_ENV"
          fi
          if [ -n "$APPLE_ID" ]; then
            xcrun notarytool store-credentials ostan --apple-id "$APPLE_ID" --password "$APPLE_PASSWORD" --team-id "$APPLE_TEAM"
            echo "OSTAN_NOTARY_PROFILE=ostan" >> "$GITHUB_ENV"
          fi

      - name: Prepare Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libegl1 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0

      - name: Build
        env:
          OSTAN_WINDOWS_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: python packaging/build.py

      - name: Install and self-test on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item dist/*-setup.exe).FullName -ArgumentList /S -Wait
          & "$env:LOCALAPPDATA/Programs/Ostan/ostan-cli.exe" self-test
          if ($LASTEXITCODE) { exit 1 }
          Expand-Archive (Get-Item dist/*-portable.zip).FullName "$env:RUNNER_TEMP/portable"
          exit (Start-Process "$env:RUNNER_TEMP/portable/Ostan/Ostan.exe" self-test -Wait -PassThru).ExitCode

      - name: Install and self-test on macOS
        if: runner.os == 'macOS'
        run: |
          retry() { for pause in 0 5 10 20; do sleep $pause; "$@" && return; done; return 1; }
          retry hdiutil attach dist/*.dmg -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Ostan.app" "$HOME/Applications/Ostan.app"
          retry hdiutil detach "$RUNNER_TEMP/image"
          "$HOME/Applications/Ostan.app/Contents/MacOS/Ostan" self-test

      - name: Unpack and self-test on Linux
        if: runner.os == 'Linux'
        run: sudo xvfb-run bash packaging/check_linux_bundle.sh

      - uses: actions/upload-artifact@v7
        with:
          name: ostan-${{ matrix.os }}
          path: dist/*
