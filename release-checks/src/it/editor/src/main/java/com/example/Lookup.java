package com.example;

interface Lookup {
  @Nullable
  String email(@Nullable String userName);
}
