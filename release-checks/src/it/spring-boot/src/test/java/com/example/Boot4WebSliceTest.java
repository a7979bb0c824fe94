package com.example;

import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

@WebMvcTest
class Boot4WebSliceTest extends WebSlice {}
