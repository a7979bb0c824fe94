package com.example;

import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

@DataJpaTest
class Boot4JpaSliceTest extends JpaSlice {}
