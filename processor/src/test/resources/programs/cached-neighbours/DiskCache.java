class DiskCache {}
