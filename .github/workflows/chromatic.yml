name: Chromatic

on:
  push:
    branches: ['**']

permissions:
  contents: read

jobs:
  chromatic:
    runs-on: ubuntu-latest
    env:
      HAS_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN != '' }}
    steps:
      - if: env.HAS_TOKEN != 'true'
        run: echo "::warning::Chromatic did not run. Add CHROMATIC_PROJECT_TOKEN to the repository's secrets."
      - uses: actions/checkout@v4
        with:
          # Chromatic finds a commit's baselines through its ancestors.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - if: env.HAS_TOKEN == 'true'
        run: npm ci
      # Changes wait for review in Chromatic's own status check.
      - if: env.HAS_TOKEN == 'true'
        run: npm run chromatic -- --exit-zero-on-changes
        env:
          CHROMATIC_PROJECT_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN }}
