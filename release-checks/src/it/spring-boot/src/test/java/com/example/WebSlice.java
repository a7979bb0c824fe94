package com.example;

import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

/** Run by a subclass for each Boot, since {@code @WebMvcTest} moved to another package. */
@WithMockUser
abstract class WebSlice {
  @MockitoBean
  VetService service;

  @MockitoBean
  VetRepository vets;

  @MockitoBean
  Visitor visitor;

  @Autowired
  MockMvc web;

  @Test
  void aMockIsNotCached() throws Exception {
    when(service.nameOf(1)).thenReturn("first", "second");
    web.perform(get("/vets/1")).andExpect(content().string("first"));
    web.perform(get("/vets/1")).andExpect(content().string("second"));
  }

  @Test
  void theControllerIsCached() throws Exception {
    when(service.badgeOf(1)).thenReturn("first", "second");
    web.perform(get("/vets/1/badge")).andExpect(content().string("first"));
    web.perform(get("/vets/1/badge")).andExpect(content().string("first"));
  }
}
