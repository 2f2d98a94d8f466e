packages:
  - packages/*
  - tools

# With pnpm's default linker, a later `npm install` in the checkout hangs.
nodeLinker: hoisted
# Packages name each other by plain version ranges, so `npm pack` works on each of them too.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
ignoredBuiltDependencies:
  - esbuild
