package com.example;

import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest
class Boot3WebSliceTest extends WebSlice {}
