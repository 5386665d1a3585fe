appId: app.cofactor.workbench
productName: Cofactor
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

# A deb is not built without a homepage. The project has no site, so it names its own folder.
extraMetadata:
  homepage: file:///opt/Cofactor/

directories:
  output: release
  buildResources: resources

# better-sqlite3 ships Node-API binaries, which load in Electron as they are.
npmRebuild: false

files:
  - resources/icon.png
  - dist/{electron,node,renderer}/**
  - '!dist/node/{api,cli}*'
  # The pinned Node, and the headers that only a compiler needs.
  - '!node_modules/node-*{,/**}'
  - '!node_modules/better-sqlite3/{deps,src,binding.gyp}{,/**}'

# The engine's threads and SQLite load from real files: see electron/locations.ts.
asarUnpack:
  - dist/node/**
  - node_modules/better-sqlite3/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: cof
    name: Cofactor worksheet
    description: Cofactor worksheet
    mimeType: text/x-cofactor
    role: Editor

# Each system keeps one SQLite binary. A list of exclusions alone would take in the whole checkout.
linux:
  target: [AppImage, deb]
  category: Science;Math
  maintainer: Cofactor maintainers
  syncDesktopName: true
  files:
    - LICENSE
    - '!node_modules/better-sqlite3/prebuilds/!(linux-${arch}.node)'

appImage:
  # The default is --no-sandbox.
  executableArgs: []

mac:
  target: dmg
  category: public.app-category.education
  files:
    - LICENSE
    - '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}.node)'

win:
  target: nsis
  files:
    - LICENSE
    - '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}.node)'

nsis:
  oneClick: false
  # electron-builder registers file associations only in an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
